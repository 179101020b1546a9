# A user's project, which finds CPML through pkg-config.
project('consumer', 'c', default_options: ['warning_level=3', 'werror=true'])

executable('shared', 'consumer.c', dependencies: dependency('cpml-1', version: '>= 1.0.0'))

# dependency('cpml-1', static: true) would ask for static builds of cairo and GLib as well.
cpml = dependency('cpml-1')
cc = meson.get_compiler('c')
executable('static', 'consumer.c', dependencies: [
  cpml.partial_dependency(compile_args: true),
  cc.find_library('cpml-1', static: true, dirs: cpml.get_variable(pkgconfig: 'libdir')),
  cc.find_library('m', required: false),
  dependency('cairo'),
  dependency('gobject-2.0'),
])
