# CPML_CHECK_PANGO
# Sets the conditional HAVE_PANGO. Only the recipe for text on a path uses Pango.
AC_DEFUN([CPML_CHECK_PANGO], [
    PKG_CHECK_MODULES([PANGO], [pangocairo >= 1.44], [have_pango=yes], [have_pango=no])
    AM_CONDITIONAL([HAVE_PANGO], [test "$have_pango" = yes])
])
