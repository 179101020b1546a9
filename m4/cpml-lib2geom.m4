# CPML_CHECK_LIB2GEOM
# Sets have_lib2geom to yes if a C++ program on lib2geom compiles and links. Only the benchmark
# uses the LIB2GEOM_ variables.
AC_DEFUN([CPML_CHECK_LIB2GEOM], [
    PKG_CHECK_MODULES([LIB2GEOM], [2geom >= 1.2], [have_lib2geom=yes], [have_lib2geom=no])
    AS_IF([test "$have_lib2geom" = yes], [
        AC_MSG_CHECKING([whether $CXX can use lib2geom])
        LIB2GEOM_VERSION=`$PKG_CONFIG --modversion 2geom`
        cpml_saved_CPPFLAGS=$CPPFLAGS
        cpml_saved_LIBS=$LIBS
        CPPFLAGS="$CPPFLAGS $DEPS_CFLAGS $LIB2GEOM_CFLAGS"
        LIBS="$LIB2GEOM_LIBS $LIBS"
        AC_LANG_PUSH([C++])
        AC_LINK_IFELSE([AC_LANG_PROGRAM([[#include <2geom/point.h>]], [[Geom::Point(3, 4).normalize();]])],
                       [], [have_lib2geom=no])
        AC_LANG_POP([C++])
        CPPFLAGS=$cpml_saved_CPPFLAGS
        LIBS=$cpml_saved_LIBS
        AC_MSG_RESULT([$have_lib2geom])
    ])
    AC_SUBST([LIB2GEOM_VERSION])
])
