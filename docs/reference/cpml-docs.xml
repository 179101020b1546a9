<?xml version="1.0"?>
<!DOCTYPE book PUBLIC "-//OASIS//DTD DocBook XML V4.3//EN"
    "http://www.oasis-open.org/docbook/xml/4.3/docbookx.dtd">
<book id="index" xmlns:xi="http://www.w3.org/2003/XInclude">
  <bookinfo>
    <title>CPML Reference Manual</title>
    <releaseinfo>
      Geometry on cairo paths. Start with the <link linkend="tutorial">tutorial</link>, or find an
      operation by its <link linkend="gallery">picture</link>.
    </releaseinfo>
  </bookinfo>

  <xi:include href="tutorial.xml"/>

  <chapter id="gallery">
    <title>The operations in pictures</title>
    <para>
      Input is grey, results are blue, and points are orange. As in cairo, y points down. CPML
      computed every figure when this manual was built.
    </para>
    <xi:include href="xml/gallery.xml"/>
  </chapter>

  <xi:include href="recipes.xml"/>
  <xi:include href="editor.xml"/>
  <xi:include href="xml/other-libraries.xml"/>

  <chapter id="making">
    <title>Making, reading and writing paths</title>
    <para>
      Every operation takes a <literal>cairo_path_t</literal> and options, and reports errors in the
      same way. Read <link linkend="cpml-Paths">Paths</link> first.
    </para>
    <xi:include href="xml/cpml-path.xml"/>
    <xi:include href="xml/cpml-options.xml"/>
    <xi:include href="xml/cpml-error.xml"/>
    <xi:include href="xml/cpml-builder.xml"/>
    <xi:include href="xml/cpml-iterator.xml"/>
    <xi:include href="xml/cpml-svg.xml"/>
  </chapter>

  <chapter id="measuring">
    <title>Measuring and hit testing</title>
    <para>
      Lengths, points at a distance, closest points, hit tests, crossings and the smoothness of
      joints. For the area, and for a question that is asked only once, see <link linkend="cpml-Paths">Paths</link>.
    </para>
    <xi:include href="xml/cpml-measure.xml"/>
    <xi:include href="xml/cpml-hit-test.xml"/>
    <xi:include href="xml/cpml-intersection.xml"/>
    <xi:include href="xml/cpml-continuity.xml"/>
  </chapter>

  <chapter id="outlining">
    <title>Offsetting, stroking and dashing</title>
    <para>
      These take a path as a line. To make a filled shape fatter or thinner, use
      <link linkend="cpml-path-grow">cpml_path_grow()</link>.
    </para>
    <xi:include href="xml/cpml-offset.xml"/>
    <xi:include href="xml/cpml-stroke.xml"/>
    <xi:include href="xml/cpml-dash.xml"/>
  </chapter>

  <chapter id="filling">
    <title>Combining, growing and clipping shapes</title>
    <para>
      These take a path as the region that it fills, or find the regions that lines enclose.
    </para>
    <xi:include href="xml/cpml-region.xml"/>
    <xi:include href="xml/cpml-clip.xml"/>
    <xi:include href="xml/cpml-faces.xml"/>
    <xi:include href="xml/cpml-hatch.xml"/>
  </chapter>

  <chapter id="reshaping">
    <title>Editing, rounding, bending and converting</title>
    <para>
      Change the shape of a path, or keep the shape and change the pieces that it is made of.
    </para>
    <xi:include href="xml/cpml-edit.xml"/>
    <xi:include href="xml/cpml-corner.xml"/>
    <xi:include href="xml/cpml-warp.xml"/>
    <xi:include href="xml/cpml-stamp.xml"/>
    <xi:include href="xml/cpml-interpolate.xml"/>
    <xi:include href="xml/cpml-join.xml"/>
    <xi:include href="xml/cpml-sort.xml"/>
    <xi:include href="xml/cpml-hull.xml"/>
    <xi:include href="xml/cpml-flatten.xml"/>
    <xi:include href="xml/cpml-simplify.xml"/>
  </chapter>

  <chapter id="drawings">
    <title>SVG and DXF, text and cutting files</title>
    <para>
      These are in a second library, which also needs libxml2, zlib and Pango. Include
      <literal>cpml-drawing.h</literal>, and build with
      <literal>pkg-config --cflags --libs cpml-drawing-1</literal>. In Python it is
      <literal>CpmlDrawing</literal> 1.0.
    </para>
    <para>
      This program loads a drawing, moves its cut lines for a laser, walks the elements, and saves
      the document with everything else as it was.
    </para>
    <informalexample><programlisting><xi:include
      href="examples/cut-file.c" parse="text"/></programlisting></informalexample>
    <xi:include href="xml/cpml-drawing-model.xml"/>
    <xi:include href="xml/cpml-drawing-warnings.xml"/>
    <xi:include href="xml/cpml-drawing-size.xml"/>
    <xi:include href="xml/cpml-drawing-elements.xml"/>
    <xi:include href="xml/cpml-drawing-stroke.xml"/>
    <xi:include href="xml/cpml-drawing-regions.xml"/>
    <xi:include href="xml/cpml-drawing-kerf.xml"/>
    <xi:include href="xml/cpml-drawing-text.xml"/>
    <xi:include href="xml/cpml-drawing-render.xml"/>
    <xi:include href="xml/cpml-drawing-svg.xml"/>
    <xi:include href="xml/cpml-drawing-export.xml"/>
  </chapter>

  <chapter id="toolkit">
    <title>Working with single curves</title>
    <para>
      Curves as values, outside any path. They share one set of verbs, such as
      <literal>put_point</literal>, <literal>get_length</literal> and <literal>to_path</literal>.
    </para>
    <xi:include href="xml/cpml-bezier.xml"/>
    <xi:include href="xml/cpml-ellipse.xml"/>
    <xi:include href="xml/cpml-spline.xml"/>
    <xi:include href="xml/cpml-spiral.xml"/>
    <xi:include href="xml/cpml-patch.xml"/>
  </chapter>

  <chapter id="values">
    <title>Points, boxes and angles</title>
    <para>
      The small values that both the path API and the classic API use.
    </para>
    <xi:include href="xml/cpml-pair.xml"/>
    <xi:include href="xml/cpml-extents.xml"/>
    <xi:include href="xml/cpml-utils.xml"/>
    <xi:include href="xml/cpml-version.xml"/>
  </chapter>

  <chapter id="classic">
    <title>Editing a path in place: the classic API</title>
    <para>
      The API of CPML 0.9.4. It walks and changes the data of a <literal>cairo_path_t</literal>
      where it lies, so it never adds a primitive. New code is usually shorter with the path API.
    </para>
    <xi:include href="xml/cpml-segment.xml"/>
    <xi:include href="xml/cpml-primitive.xml"/>
    <xi:include href="xml/cpml-arc.xml"/>
    <xi:include href="xml/cpml-curve.xml"/>
    <xi:include href="xml/cpml-gobject.xml"/>
  </chapter>

  <chapter id="languages">
    <title>Calling from Python, Vala, JavaScript (gjs) and Lua</title>
    <para>
      The other chapters hold for these languages too; see the
      <link linkend="recipe-python">Python recipe</link>. These forms stand in for what GObject
      introspection cannot call. JavaScript means gjs, GNOME's engine, and not Node.js or a browser.
      In all four a path can be a <literal>Cpml.Path</literal>, as
      <filename>docs/bindings.md</filename> and <filename>docs/vala.md</filename> describe.
    </para>
    <xi:include href="xml/cpml-bindings.xml"/>
  </chapter>

  <index id="api-index-full">
    <title>Index</title>
    <xi:include href="xml/api-index-full.xml"/>
  </index>
  <index id="since-1.1">
    <title>New in 1.1</title>
    <xi:include href="xml/api-index-1.1.xml"/>
  </index>
  <index id="since-1.0">
    <title>New in 1.0</title>
    <xi:include href="xml/api-index-1.0.xml"/>
  </index>
  <index id="since-0.9.4">
    <title>Already in 0.9.4</title>
    <xi:include href="xml/api-index-0.9.4.xml"/>
  </index>
  <xi:include href="xml/annotation-glossary.xml"><xi:fallback/></xi:include>
</book>
