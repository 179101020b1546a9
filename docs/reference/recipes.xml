<?xml version="1.0"?>
<!DOCTYPE chapter PUBLIC "-//OASIS//DTD DocBook XML V4.3//EN"
    "http://www.oasis-open.org/docbook/xml/4.3/docbookx.dtd">
<chapter id="recipes" xmlns:xi="http://www.w3.org/2003/XInclude">
  <title>Recipes</title>
  <para>
    Each recipe is a whole program from <literal>docs/examples</literal>, which the tests run. Those
    in C build like the <link linkend="tutorial">tutorial</link>.
  </para>

  <section id="recipe-offset">
    <title>Offset the path of a cairo context</title>
    <para>
      <link linkend="cpml-options-new-from-cairo">cpml_options_new_from_cairo()</link> takes the
      line join and the tolerance from the context, and
      <link linkend="cpml-path-offset">cpml_path_offset()</link> makes the parallel.
    </para>
    <mediaobject>
      <imageobject><imagedata fileref="offset.png"/></imageobject>
      <textobject><phrase>A path and its parallel</phrase></textobject>
    </mediaobject>
    <informalexample><programlisting><xi:include
      href="examples/offset.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-arrow">
    <title>Put an arrowhead on a trimmed end</title>
    <para>
      A thick line would poke through the tip of its arrowhead, so
      <link linkend="cpml-measure-slice">cpml_measure_slice()</link> shortens it first.
    </para>
    <mediaobject>
      <imageobject><imagedata fileref="arrow.png"/></imageobject>
      <textobject><phrase>A curved arrow</phrase></textobject>
    </mediaobject>
    <informalexample><programlisting><xi:include
      href="examples/arrow.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-text">
    <title>Set Pango text on a path</title>
    <para>
      Pango lays the text out on a straight baseline, and
      <link linkend="cpml-layout-bend">cpml_layout_bend()</link> bends its outlines along the guide.
    </para>
    <mediaobject>
      <imageobject><imagedata fileref="cpml_path_bend.svg"/></imageobject>
      <textobject><phrase>Lettering bent along a guide</phrase></textobject>
    </mediaobject>
    <informalexample><programlisting><xi:include
      href="examples/text-on-path.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-hit-test">
    <title>Find what a click hits</title>
    <para>
      <link linkend="cpml-measure-put-closest">cpml_measure_put_closest()</link> tells how near the
      outline a point is, and <link linkend="cpml-path-contains">cpml_path_contains()</link> whether
      it is inside.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/hit-test.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-kerf">
    <title>Compensate for the kerf of a cutter</title>
    <para>
      <link linkend="cpml-path-grow">cpml_path_grow()</link> by half the kerf gives the path of the
      beam. For an SVG file, the command does the same: <literal>cpml grow 0.1mm part.svg -o
      cut.svg</literal>.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/kerf.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-python">
    <title>Grow a shape from Python</title>
    <para>
      Through GObject introspection, the same functions take and return the paths of pycairo.
      <literal>docs/bindings.md</literal> has the details, for JavaScript too.
    </para>
    <informalexample><programlisting language="python"><xi:include
      href="examples/grow.py" parse="text"/></programlisting></informalexample>
  </section>
</chapter>
