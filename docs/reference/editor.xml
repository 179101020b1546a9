<?xml version="1.0"?>
<!DOCTYPE chapter PUBLIC "-//OASIS//DTD DocBook XML V4.3//EN"
    "http://www.oasis-open.org/docbook/xml/4.3/docbookx.dtd">
<chapter id="editor" xmlns:xi="http://www.w3.org/2003/XInclude">
  <title>An editor</title>
  <para>
    This chapter builds a vector editor with six tools, on GTK 4. The listings are the whole of
    <literal>docs/examples/editor.c</literal>, after its includes. Build it with:
  </para>
  <screen>cc editor.c $(pkg-config --cflags --libs gtk4 cpml-1)</screen>
  <para>
    It works in pixels, and passes <literal>NULL</literal> for every error, since the pointer cannot
    make a bad path. With a zoom, divide the four sizes below by it. A program that opens files
    should show the errors.
  </para>

  <simplesect id="editor-shapes">
    <title>1. Shapes</title>
    <para>
      A shape is a path and a <link linkend="CpmlMeasure">CpmlMeasure</link> of it, which answers
      questions through an index. Operations leave their input alone, so every change is a new path,
      and a list of the old ones would be an undo history. A tool hears when the button goes down,
      when the pointer moves and when the button comes up.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/editor-1" parse="text"/></programlisting></informalexample>
  </simplesect>

  <simplesect id="editor-picking">
    <title>2. Picking, and a rubber band</title>
    <para>
      A click hits a line if it is within a round pen along it, which
      <link linkend="cpml-measure-in-stroke">cpml_measure_in_stroke()</link> tells, and it hits a
      fill by <link linkend="cpml-measure-contains">cpml_measure_contains()</link>. The rubber band
      selects what it covers, by <link linkend="cpml-measure-relate">cpml_measure_relate()</link>.
      To select all that it touches, take any relation but <literal>CPML_RELATION_APART</literal>.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/editor-2" parse="text"/></programlisting></informalexample>
  </simplesect>

  <simplesect id="editor-nodes">
    <title>3. Dragging, inserting and removing nodes</title>
    <para>
      <link linkend="cpml-measure-put-closest-node">cpml_measure_put_closest_node()</link> and
      <link linkend="cpml-measure-put-closest">cpml_measure_put_closest()</link> turn a click into a
      location, and each edit takes one. <link linkend="cpml-path-drag">cpml_path_drag()</link>
      moves a node or bends a curve, and keeps smooth joints smooth. It is given the path as it was
      when the button went down, so that a drag back leaves no trace.
    </para>
    <mediaobject>
      <imageobject><imagedata fileref="cpml_path_drag.svg"/></imageobject>
      <textobject><phrase>A curve that is dragged</phrase></textobject>
    </mediaobject>
    <informalexample><programlisting><xi:include
      href="examples/editor-3" parse="text"/></programlisting></informalexample>
  </simplesect>

  <simplesect id="editor-pen">
    <title>4. The pen and the eraser</title>
    <para>
      <link linkend="cpml-path-fit-points">cpml_path_fit_points()</link> makes a few curves of the
      events, however far apart a quick hand leaves them. It is fast enough to run on every frame.
      The eraser is the stroke of such a path:
      <link linkend="cpml-path-clip">cpml_path_clip()</link> takes it out of lines, and
      <link linkend="cpml-path-combine">cpml_path_combine()</link> out of fills. For strokes with
      pressure, see the <link linkend="recipe-eraser">recipe</link>.
    </para>
    <mediaobject>
      <imageobject><imagedata fileref="cpml_path_fit_points.svg"/></imageobject>
      <textobject><phrase>Events, and the curves that pass them</phrase></textobject>
    </mediaobject>
    <informalexample><programlisting><xi:include
      href="examples/editor-4" parse="text"/></programlisting></informalexample>
  </simplesect>

  <simplesect id="editor-bucket">
    <title>5. The paint bucket</title>
    <para>
      <link linkend="cpml-path-find-face-around">cpml_path_find_face_around()</link> takes all
      shapes as bare lines, and gives the face that holds the click. Hand-drawn lines seldom meet,
      so gaps are bridged.
    </para>
    <mediaobject>
      <imageobject><imagedata fileref="cpml_path_find_face_around.svg"/></imageobject>
      <textobject><phrase>The face round a point</phrase></textobject>
    </mediaobject>
    <para>
      These faces are not those of
      <link linkend="cpml-path-split-faces">cpml_path_split_faces()</link>. That starts from what a
      path <emphasis>fills</emphasis>, by a fill rule, and sorts it into connected parts. Two
      circles that overlap are one such part, and a line across them changes nothing. For
      <link linkend="cpml-path-find-faces">cpml_path_find_faces()</link> every line is a wall, so
      the circles have three faces, and the line makes more.
      <link linkend="cpml-path-divide">cpml_path_divide()</link> is between the two: it gives the
      faces of a region and a knife's lines that the region fills.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/editor-5" parse="text"/></programlisting></informalexample>
  </simplesect>

  <simplesect id="editor-arrows">
    <title>6. Arrows</title>
    <para>
      An arrow holds two shapes and no geometry, so it follows them. Its shaft is the line between
      their centroids, clipped to the outside of both, and
      <link linkend="cpml-path-stamp-at">cpml_path_stamp_at()</link> turns the head to its end.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/editor-6" parse="text"/></programlisting></informalexample>
  </simplesect>

  <simplesect id="editor-window">
    <title>7. The window</title>
    <para>
      The rest is GTK. Results go straight to <literal>cairo_append_path()</literal>, and
      <link linkend="cpml-path-next-primitive">cpml_path_next_primitive()</link> gives the nodes to
      mark.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/editor-7" parse="text"/></programlisting></informalexample>
  </simplesect>
</chapter>
