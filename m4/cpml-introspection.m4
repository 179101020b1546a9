# CPML_CHECK_INTROSPECTION
# Sets enable_introspection to yes or no, and finds the interpreters that test the bindings. The
# scanner runs a program linked to the shared library, so it needs one, and cannot cross-compile.
AC_DEFUN([CPML_CHECK_INTROSPECTION], [
    AC_ARG_ENABLE([introspection],
        [AS_HELP_STRING([--enable-introspection],
                        [build Cpml-1.0.gir and its typelib @<:@default: if possible@:>@])],
        [], [enable_introspection=auto])
    AC_ARG_VAR([PYTHON], [Python 3, preferably with PyGObject and pycairo])
    AC_ARG_VAR([GJS], [GNOME's JavaScript interpreter, for the tests])
    AC_ARG_VAR([LUA], [Lua with lgi, for the tests])

    AS_IF([test "$enable_introspection" != no], [
        AC_PATH_PROG([GI_SCANNER], [g-ir-scanner])
        AC_PATH_PROG([GI_COMPILER], [g-ir-compiler])
        AC_PATH_PROG([GJS], [gjs])
        AS_IF([test -z "$LUA"], [
            for cpml_lua in lua lua5.4 lua5.3 lua5.2 lua5.1 luajit; do
                AS_IF([$cpml_lua -e 'require "lgi"' >/dev/null 2>&1], [LUA=$cpml_lua; break])
            done
        ])
        # A virtual environment often comes first in PATH, and lacks the system's modules.
        AS_IF([test -z "$PYTHON"], [
            for cpml_python in python3 /usr/bin/python3; do
                AS_IF([$cpml_python -c 'import gi' 2>/dev/null], [PYTHON=$cpml_python; break])
            done
        ])
        AC_CHECK_PROGS([PYTHON], [python3])

        cpml_lack=
        PKG_CHECK_EXISTS([gobject-introspection-1.0 >= 1.68], [],
                         [cpml_lack='gobject-introspection 1.68 with its development files'])
        AS_IF([test -z "$GI_SCANNER" || test -z "$GI_COMPILER"],
                  [cpml_lack='g-ir-scanner and g-ir-compiler'],
              [test -z "$PYTHON"], [cpml_lack='Python 3'],
              [test "$enable_shared" != yes], [cpml_lack='the shared library'],
              [test "$cross_compiling" = yes], [cpml_lack='a native build'])
        AS_IF([test -z "$cpml_lack"], [enable_introspection=yes],
              [test "$enable_introspection" = auto], [enable_introspection=no],
              [AC_MSG_ERROR([--enable-introspection needs $cpml_lack])])
    ])
    CPML_FIND_PYTHON_SITEDIR
    CPML_FIND_LUA_DIRS
    AC_SUBST([INTROSPECTION], [$enable_introspection])
    AM_CONDITIONAL([ENABLE_INTROSPECTION], [test "$enable_introspection" = yes])
])

# CPML_FIND_PYTHON_SITEDIR
# Sets python_sitedir to a directory under the prefix: one that Python searches, if there is one.
AC_DEFUN([CPML_FIND_PYTHON_SITEDIR], [
    AC_ARG_WITH([python-sitedir],
        [AS_HELP_STRING([--with-python-sitedir=DIR], [where to install the Python overrides])],
        [python_sitedir=$withval], [
        cpml_prefix=$prefix
        test "$cpml_prefix" != NONE || cpml_prefix=$ac_default_prefix
        cpml_site=
        test "$enable_introspection" != yes || cpml_site=`$PYTHON -c '
import os, site, sys
known = site.getsitepackages() + @<:@site.getusersitepackages()@:>@
inside = (os.path.relpath(path, sys.argv@<:@1@:>@) for path in known)
print(next((path for path in inside if path.startswith("lib")), ""))' "$cpml_prefix" 2>/dev/null`
        python_sitedir='${prefix}'/${cpml_site:-lib/python3/site-packages}
    ])
    AC_SUBST([python_sitedir])
])

# CPML_FIND_LUA_DIRS
# Sets lua_dirs to where the versions of Lua that lgi runs on look for modules. Lua need not be
# installed yet: the override is one small file.
AC_DEFUN([CPML_FIND_LUA_DIRS], [
    AC_ARG_WITH([lua-dir],
        [AS_HELP_STRING([--with-lua-dir=DIR],
                        [where to install lgi/override/Cpml.lua @<:@DATADIR/lua/5.1 to 5.4@:>@])],
        [], [with_lua_dir=yes])
    AS_CASE([$with_lua_dir],
        [yes], [lua_dirs='${datadir}/lua/5.1 ${datadir}/lua/5.2 ${datadir}/lua/5.3 ${datadir}/lua/5.4'],
        [no], [lua_dirs=],
        [lua_dirs=$with_lua_dir])
    AC_SUBST([lua_dirs])
])
