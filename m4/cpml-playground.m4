# CPML_CHECK_PLAYGROUND
# Adds --enable-playground, and sets enable_playground to yes or no. By default it follows GTK 4.
AC_DEFUN([CPML_CHECK_PLAYGROUND], [
    AC_ARG_ENABLE([playground],
        [AS_HELP_STRING([--enable-playground], [build the playground (default: if GTK 4 is found)])],
        [], [enable_playground=auto])
    AS_IF([test "$enable_playground" != no], [
        PKG_CHECK_MODULES([GTK], [gtk4 pangocairo], [enable_playground=yes], [
            AS_IF([test "$enable_playground" = yes], [AC_MSG_ERROR([--enable-playground needs GTK 4])])
            enable_playground=no
        ])
    ])
    AM_CONDITIONAL([ENABLE_PLAYGROUND], [test "$enable_playground" = yes])
])
