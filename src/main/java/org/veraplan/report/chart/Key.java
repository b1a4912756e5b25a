package org.veraplan.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.block.FlowArrangement;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.veraplan.text.Formats;
import org.veraplan.text.Message;

/** The legend. Whatever is drawn names itself here, so it explains all that is shown and nothing else. */
final class Key {
    private static final Shape LINE = new Line2D.Double(-11, 0, 11, 0);

    private final Formats formats;
    private final Map<String, LegendItem> items = new LinkedHashMap<>();

    Key(Formats formats) {
        this.formats = formats;
    }

    void line(Message name, Color color, BasicStroke stroke) {
        items.computeIfAbsent(
                formats.text(name), label -> new LegendItem(label, null, null, null, LINE, stroke, color));
    }

    void mark(Message name, Shape shape, Color fill, Color outline) {
        items.computeIfAbsent(
                formats.text(name),
                label -> new LegendItem(label, null, null, null, shape, fill, Look.HAIRLINE, outline));
    }

    void swatch(Message name, Color fill) {
        mark(name, Look.SWATCH, fill, Look.FRAME);
    }

    LegendTitle legend(Font font) {
        LegendItemCollection collection = new LegendItemCollection();
        items.values().forEach(collection::add);
        FlowArrangement rows = new FlowArrangement(HorizontalAlignment.LEFT, VerticalAlignment.CENTER, 0, 0);
        LegendTitle legend = new LegendTitle(() -> collection, rows, rows);
        legend.setPosition(RectangleEdge.TOP);
        legend.setHorizontalAlignment(HorizontalAlignment.LEFT);
        legend.setItemFont(font);
        legend.setItemPaint(Look.INK);
        legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 9));
        legend.setMargin(2, 6, 2, 0);
        return legend;
    }
}
