<?xml version="1.0"?>
<!DOCTYPE chapter PUBLIC "-//OASIS//DTD DocBook XML V4.3//EN"
    "http://www.oasis-open.org/docbook/xml/4.3/docbookx.dtd">
<chapter id="tutorial" xmlns:xi="http://www.w3.org/2003/XInclude">
  <title>Tutorial</title>
  <para>
    cairo draws paths. CPML measures them and makes new ones: a path goes in, and a path comes out
    that cairo can draw. This page cuts a notch in a plate, puts a margin round it and measures the
    margin.
  </para>
  <mediaobject>
    <imageobject><imagedata fileref="tutorial.png"/></imageobject>
    <textobject><phrase>A notched plate, and a line around it</phrase></textobject>
  </mediaobject>
  <para>
    The five steps are the body of <literal>main()</literal> in
    <literal>docs/examples/tutorial.c</literal>, which includes only
    <literal>&lt;cpml.h&gt;</literal>. Build it with:
  </para>
  <screen>cc tutorial.c $(pkg-config --cflags --libs cpml-1)</screen>

  <simplesect id="tutorial-path">
    <title>1. Get a path</title>
    <para>
      In C, a path is the <literal>cairo_path_t</literal> that <literal>cairo_copy_path()</literal>
      returns; other languages also have it wrapped as <literal>Cpml.Path</literal>. cairo rounds a
      path to 1/256 of a pixel. Where this matters, make it with a
      <link linkend="CpmlBuilder">CpmlBuilder</link>, which needs no context.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/step-1" parse="text"/></programlisting></informalexample>
  </simplesect>

  <simplesect id="tutorial-operate">
    <title>2. Run an operation</title>
    <para>
      <link linkend="cpml-path-from-svg">cpml_path_from_svg()</link> reads the path data of SVG, and
      <link linkend="cpml-path-combine">cpml_path_combine()</link> takes one shape from another.
      Like every operation, they leave their input alone, return a new path, and end with options
      (<literal>NULL</literal> for the defaults) and an error.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/step-2" parse="text"/></programlisting></informalexample>
    <para>
      Bad data gives <literal>NULL</literal> and an
      <link linkend="cpml-Errors-and-limits">error</link> that says what is wrong and where. This
      program just stops; yours can show the message.
    </para>
  </simplesect>

  <simplesect id="tutorial-options">
    <title>3. Set options</title>
    <para>
      <link linkend="CpmlOptions">CpmlOptions</link> holds the pen, the fill rule and the tolerance.
      The tolerance is how far a result may be from the true shape, in the units of the path. By
      default it is 1/100,000 of the diagonal of the shape; a larger one gives fewer pieces.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/step-3" parse="text"/></programlisting></informalexample>
    <para>
      <link linkend="cpml-path-grow">cpml_path_grow()</link> moves the border of a filled shape
      outwards. For the line that runs beside an open path, there is
      <link linkend="cpml-path-offset">cpml_path_offset()</link>.
    </para>
  </simplesect>

  <simplesect id="tutorial-measure">
    <title>4. Ask questions</title>
    <para>
      A <link linkend="CpmlMeasure">CpmlMeasure</link> answers questions by distance along a path,
      or by a point near it. Make one and keep it for as long as the path stays the same. Functions
      named <literal>get</literal> return a number, and those named <literal>put</literal> write
      into your variables.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/step-4" parse="text"/></programlisting></informalexample>
    <screen>length 657.1, closest point 180.0, 55.0</screen>
  </simplesect>

  <simplesect id="tutorial-draw">
    <title>5. Draw the result</title>
    <para>
      A result goes straight to <literal>cairo_append_path()</literal>. Free it with
      <link linkend="cpml-path-destroy">cpml_path_destroy()</link>, or declare it as
      <literal>g_autoptr(CpmlPath)</literal>; <literal>CpmlPath</literal> is another name for
      <literal>cairo_path_t</literal>.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/step-5" parse="text"/></programlisting></informalexample>
    <para>
      Next, look through <link linkend="gallery">the operations in pictures</link>, or start from a
      <link linkend="recipes">recipe</link>.
    </para>
  </simplesect>
</chapter>
