package org.motifex.plugins.devices;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.motifex.plugins.devices.Sketch.points;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.motifex.api.graphics.Canvas.Alignment;
import org.motifex.api.graphics.Ink;
import org.motifex.api.graphics.Pen;
import org.motifex.api.graphics.Point;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class SvgDeviceTest {

    @Test
    void isOneElementWithATitleOnWhite() {
        assertThat(render(Sketch.saying("LexA")))
                .startsWith("<svg ")
                .contains("viewBox=\"0 0 1000 100\"", "<title>LexA</title>", "height=\"100\" fill=\"#fff\"")
                .doesNotContain("id=", "href", "url(", "<style")
                .endsWith("</svg>\n");
    }

    @Test
    void shapesOfOneStyleShareAGroupAndGoByRelativeSteps() {
        Pen pen = new Pen(Ink.BLUE, 2, List.of(5, 3));
        assertThat(render(Sketch.of(canvas -> {
                    canvas.line(points(1, 2, 4.04, 2, 4, 1.5, 3, 0, 5, 7), pen);
                    canvas.line(points(-0.5, 0, 1, 0, Double.NaN, 0, 3, 3, 3, 4), pen);
                    canvas.fill(points(0, 0, 1, 0, 1, 1), Ink.GREEN);
                })))
                .endsWith("""
                        <g fill="none" stroke="#0072b2" stroke-width="2" stroke-dasharray="5 3">\
                        <path d="M1 2h3v-0.5l-1-1.5l2 7"/>
                        <path d="M-0.5 0h1.5M3 3v1"/>
                        </g><g fill="#009e73"><path d="M0 0h1v1"/>
                        </g></svg>
                        """);
    }

    @Test
    void textIsAnchoredAndKeepsItsSpaces() {
        assertThat(render(Sketch.of(canvas -> canvas.text("a  b", new Point(100, 50), Alignment.RIGHT, Ink.BLACK))))
                .contains("<text x=\"100\" y=\"55.3\" text-anchor=\"end\">a&#160;&#160;b</text>");
    }

    @Test
    void aTextTooWideForItsCellsIsSetSmallerAndNotSqueezed() {
        assertThat(render(Sketch.saying("WWW")))
                .contains("sans-serif", " font-size=\"10.7\">WWW<")
                .doesNotContain("textLength");
    }

    @Property(seed = "11", tries = 200)
    void anyNameStaysPlainText(@ForAll("hostile") String name) throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(new SvgDevice().render(Sketch.saying(name), false)));
        NodeList elements = svg.getElementsByTagName("*");
        assertThat(IntStream.range(0, elements.getLength())
                        .mapToObj(index -> elements.item(index).getNodeName()))
                .containsExactly("svg", "title", "rect", "g", "text");
        String shown = name.replaceAll("\\p{C}", Character.toString(0xfffd));
        assertThat(elements.item(1).getTextContent()).isEqualTo(shown);
        assertThat(elements.item(4).getTextContent()).isEqualTo(shown);
    }

    @Provide
    Arbitrary<String> hostile() {
        return Names.hostile();
    }

    private static String render(Sketch sketch) {
        return new String(new SvgDevice().render(sketch, false), US_ASCII);
    }
}
