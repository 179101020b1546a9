AC_PREREQ([2.69])
# src/cpml/cpml-version.h repeats the version, and a test compares the two.
AC_INIT([CPML], [1.1.0], [], [cpml])
AC_CONFIG_SRCDIR([src/cpml.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([m4])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects no-define tar-ustar -Wall])
AM_SILENT_RULES([yes])

# current:revision:age. The soname, libcpml-1.so.4, is current - age and never changes.
AC_SUBST([CPML_LT_VERSION], [6:0:2])
AC_SUBST([CPML_DRAWING_LT_VERSION], [1:0:1])

AC_PROG_CC
# Without it, stat() fails on 32-bit systems for a file with a large size or inode number.
AC_SYS_LARGEFILE
# Only for the benchmark; configure goes on without it.
AC_PROG_CXX
AM_PROG_AR
LT_INIT([win32-dll])
LT_LIB_M

m4_ifndef([PKG_CHECK_MODULES], [m4_fatal([pkg-config's macros are missing: install pkg-config])])
PKG_INSTALLDIR
AC_SUBST([CPML_REQUIRES], ['cairo >= 1.16 gobject-2.0 >= 2.68'])
PKG_CHECK_MODULES([DEPS], [$CPML_REQUIRES])
PKG_CHECK_MODULES([CHECK], [check >= 0.15], [have_check=yes], [have_check=no])
AM_CONDITIONAL([HAVE_CHECK], [test "$have_check" = yes])

CPML_TRY_FLAGS([CPML_LDFLAGS], [-Wl,-Bsymbolic-functions])
AC_SUBST([CPML_LDFLAGS])

CPML_IF_TARGET([defined(_WIN32)], [], [is_windows=yes], [is_windows=no])
AM_CONDITIONAL([FOR_WINDOWS], [test "$is_windows" = yes])

CPML_CHECK_ARITHMETIC

CPML_CHECK_AVX2
AM_CONDITIONAL([HAVE_AVX2_BACKEND], [test "$have_avx2" = yes])

AC_ARG_ENABLE([gtk-doc],
    [AS_HELP_STRING([--enable-gtk-doc], [build and install the reference manual])],
    [], [enable_gtk_doc=no])
AS_IF([test "$enable_gtk_doc" = yes], [
    AC_CHECK_PROG([have_gtk_doc], [gtkdoc-scan], [yes], [no])
    AS_IF([test "$have_gtk_doc" = no], [AC_MSG_ERROR([--enable-gtk-doc needs gtk-doc])])
    AS_IF([test "$cross_compiling" = yes && test -z "$TEST_WRAPPER"],
        [AC_MSG_ERROR([--enable-gtk-doc runs the library to draw figures: set TEST_WRAPPER])])
])
AM_CONDITIONAL([ENABLE_GTK_DOC], [test "$enable_gtk_doc" = yes])

AC_ARG_ENABLE([drawing],
    [AS_HELP_STRING([--disable-drawing], [leave out libcpml-drawing-1, which needs libxml2, zlib and Pango, and the command])])
AC_ARG_ENABLE([tool],
    [AS_HELP_STRING([--disable-tool], [leave out the cpml command, and libcpml-drawing-1 unless --enable-drawing is given])])
: "${enable_drawing:=${enable_tool:-yes}}" "${enable_tool:=$enable_drawing}"
AS_IF([test "$enable_tool" = yes && test "$enable_drawing" != yes],
    [AC_MSG_ERROR([the cpml command needs libcpml-drawing-1])])

AC_SUBST([CPML_DRAWING_REQUIRES], ['cairo-ft cairo-pdf fontconfig libxml-2.0 pangocairo >= 1.48 pangoft2 zlib'])
AS_IF([test "$enable_drawing" = yes], [
    PKG_CHECK_MODULES([DRAWING], [$CPML_DRAWING_REQUIRES], [], [AC_MSG_ERROR(
        [libcpml-drawing-1 and the command need Pango, fontconfig, libxml2, zlib, and cairo with FreeType and PDF; or use --disable-drawing])])
])
AM_CONDITIONAL([ENABLE_DRAWING], [test "$enable_drawing" = yes])

AS_IF([test "$enable_tool" = yes], [
    PKG_CHECK_MODULES([TOOL], [cairo-pdf cairo-png libxml-2.0 zlib], [], [AC_MSG_ERROR(
        [the cpml command needs cairo with PNG; or use --disable-tool])])
])
AM_CONDITIONAL([ENABLE_TOOL], [test "$enable_tool" = yes])

CPML_CHECK_PLAYGROUND

PKG_CHECK_MODULES([GSK], [gtk4 >= 4.14], [have_gsk_path=yes], [have_gsk_path=no])
AM_CONDITIONAL([HAVE_GSK_PATH], [test "$have_gsk_path" = yes])

CPML_CHECK_INTROSPECTION


CPML_CHECK_LIB2GEOM
AM_CONDITIONAL([HAVE_LIB2GEOM], [test "$have_lib2geom" = yes])
CPML_CHECK_GEOS
AM_CONDITIONAL([HAVE_GEOS], [test "$have_geos" = yes])
CPML_CHECK_CLIPPER
AM_CONDITIONAL([HAVE_CLIPPER], [test "$have_clipper" = yes])
AM_CONDITIONAL([BENCH_HAS_CXX], [test "$have_lib2geom" = yes || test "$have_clipper" = yes])

AC_ARG_VAR([TEST_WRAPPER], [command that runs the test programs, such as an emulator])

AC_CONFIG_FILES([Makefile pkgconfig/cpml-1.pc pkgconfig/cpml-drawing-1.pc])
AC_OUTPUT

AC_MSG_NOTICE([CPML $PACKAGE_VERSION
    prefix:            $prefix
    AVX2 back end:     $have_avx2
    drawing library:   $enable_drawing
    cpml command:      $enable_tool
    playground:        $enable_playground
    introspection:     $enable_introspection
    tests (Check):     $have_check
    lib2geom (bench):  $have_lib2geom
    GEOS (bench):      $have_geos
    Clipper (bench):   $have_clipper
    reference manual:  $enable_gtk_doc])
