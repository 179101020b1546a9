# CPML_CHECK_GEOS
# Sets have_geos to yes if a program on the C API of GEOS compiles and links. Only the benchmark
# uses the GEOS_ variables.
AC_DEFUN([CPML_CHECK_GEOS], [
    PKG_CHECK_MODULES([GEOS], [geos >= 3.8], [have_geos=yes], [have_geos=no])
    AS_IF([test "$have_geos" = yes],
          [_CPML_TRY_PEER([geos], [GEOS], [geos_c.h], [finishGEOS();])])
])

# CPML_CHECK_CLIPPER
# The same for Clipper 6, which is C++: have_clipper and the CLIPPER_ variables.
AC_DEFUN([CPML_CHECK_CLIPPER], [
    PKG_CHECK_MODULES([CLIPPER], [polyclipping], [have_clipper=yes], [have_clipper=no])
    AS_IF([test "$have_clipper" = yes], [
        AC_LANG_PUSH([C++])
        _CPML_TRY_PEER([clipper], [CLIPPER], [clipper.hpp], [ClipperLib::ClipperOffset().Clear();])
        AC_LANG_POP([C++])
    ])
])

# _CPML_TRY_PEER(name, PREFIX, HEADER, STATEMENT)
# pkg-config may find a library that is for another target, or for a compiler that is missing.
AC_DEFUN([_CPML_TRY_PEER], [
    AC_MSG_CHECKING([whether a program can use $1])
    cpml_saved_CPPFLAGS=$CPPFLAGS
    cpml_saved_LIBS=$LIBS
    CPPFLAGS="$CPPFLAGS $$2_CFLAGS"
    LIBS="$$2_LIBS $LIBS"
    AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <$3>]], [[$4]])], [], [have_$1=no])
    CPPFLAGS=$cpml_saved_CPPFLAGS
    LIBS=$cpml_saved_LIBS
    AC_MSG_RESULT([$have_$1])
])
