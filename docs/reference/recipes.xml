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
      It is in the second library, so build with the flags of <literal>cpml-drawing-1</literal> and
      <literal>pangocairo</literal>.
    </para>
    <mediaobject role="needs-drawing">
      <imageobject><imagedata fileref="text-on-path.png"/></imageobject>
      <textobject><phrase>A line of text on an arch</phrase></textobject>
    </mediaobject>
    <informalexample><programlisting><xi:include
      href="examples/text-on-path.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-hit-test">
    <title>Find what a click hits</title>
    <para>
      <link linkend="cpml-measure-in-stroke">cpml_measure_in_stroke()</link> tells whether the click
      is on the line, and <link linkend="cpml-measure-contains">cpml_measure_contains()</link> whether it
      is inside. The <literal>distance</literal> that
      <link linkend="cpml-measure-put-closest">cpml_measure_put_closest()</link> gives is along the path.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/hit-test.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-rubber-band">
    <title>Select with a rubber band</title>
    <para>
      <link linkend="cpml-extents-meet">cpml_extents_meet()</link> passes over far shapes, and
      <link linkend="cpml-measure-relate">cpml_measure_relate()</link> judges the rest by their fill.
      <link linkend="cpml-measure-intersect">cpml_measure_intersect()</link> tells where the outlines cross.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/rubber-band.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-walk">
    <title>Walk a path, and build on it</title>
    <para>
      <link linkend="cpml-builder-extend-path">cpml_builder_extend_path()</link> closes an outline from two
      paths. <link linkend="cpml-path-next-primitive">cpml_path_next_primitive()</link> then visits each of its
      primitives, whose location leads to the curve itself.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/walk.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-eraser">
    <title>Erase part of a stroke, and keep its pressure</title>
    <para>
      <link linkend="cpml-path-clip-ranges">cpml_path_clip_ranges()</link> tells which stretches are
      left. With
      <link linkend="cpml-options-set-profile-unit">cpml_options_set_profile_unit()</link>, the
      widths are given by distance, and can follow them.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/eraser.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-sum">
    <title>Add two regions</title>
    <para>
      <link linkend="cpml-path-sweep">cpml_path_sweep()</link> gives the Minkowski sum of a line and
      a region. For two regions, as when finding where a part may be placed, the inside is added to
      that.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/sum.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-gsk">
    <title>Exchange paths with GTK</title>
    <para>
      GskPath holds circles as conics.
      <link linkend="cpml-builder-conic-to">cpml_builder_conic_to()</link> makes arcs of those, and
      they go back as conics. This needs GTK 4.14, and the flags of <literal>gtk4</literal> and
      <literal>-lm</literal> as well.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/gsk-path.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-join">
    <title>Join a plot pen by pen</title>
    <para>
      <link linkend="cpml-path-join-groups">cpml_path_join_groups()</link> keeps the pens apart, and tells where
      each piece went, so that its colour can follow.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/join-pens.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-kerf">
    <title>Compensate for the kerf of a cutter</title>
    <para>
      <link linkend="cpml-path-grow">cpml_path_grow()</link> by half the kerf gives the path of the
      beam. For an SVG file there are <link linkend="cpml-drawing-kerf">cpml_drawing_kerf()</link>,
      which keeps neighbouring parts apart, and <literal>cpml kerf 0.2mm part.svg -o cut.svg</literal>.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/kerf.c" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-python">
    <title>Grow a shape from Python</title>
    <para>
      In Python the operations are methods of <literal>Cpml.Path</literal>, and options are keywords.
      <literal>docs/bindings.md</literal> has the details, and those for gjs.
    </para>
    <informalexample><programlisting language="python"><xi:include
      href="examples/grow.py" parse="text"/></programlisting></informalexample>
  </section>

  <section id="recipe-font">
    <title>Remove a font's overlaps from Python</title>
    <para>
      A <literal>Cpml.PathPen</literal> reads a glyph from fontTools, and
      <literal>path.draw()</literal> writes it back, as quadratics for TrueType. Most of the
      program rounds the new points to whole units without putting kinks into smooth curves.
    </para>
    <informalexample><programlisting language="python"><xi:include
      href="examples/remove-overlaps.py" parse="text"/></programlisting></informalexample>
  </section>
</chapter>
