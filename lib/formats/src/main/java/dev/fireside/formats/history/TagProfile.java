package dev.fireside.formats.history;

import dev.fireside.engine.numeric.Statistics;
import dev.fireside.formats.samples.TagLabel;
import java.util.Arrays;

/** Sums up any number of one tag's values in a fixed amount of memory. */
public final class TagProfile {
    private static final int MOST_KEPT = 2_048;

    private double[] kept = new double[8];
    private int size;
    private long stride = 1;
    private long good;
    private long bad;
    private double minimum = Double.POSITIVE_INFINITY;
    private double maximum = Double.NEGATIVE_INFINITY;
    private boolean onOff = true;

    public TagProfile add(double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                bad++;
            } else {
                minimum = Math.min(minimum, value);
                maximum = Math.max(maximum, value);
                onOff &= value == 0 || value == 1;
                if ((good++ & (stride - 1)) == 0) {
                    keep(value);
                }
            }
        }
        return this;
    }

    private void keep(double value) {
        if (size == MOST_KEPT) {
            size /= 2;
            stride *= 2;
            for (int i = 0; i < size; i++) {
                kept[i] = kept[2 * i];
            }
        } else if (size == kept.length) {
            kept = Arrays.copyOf(kept, 2 * size);
        }
        kept[size++] = value;
    }

    public ImportReport.TagSummary summary(TagLabel label) {
        boolean any = good > 0;
        double[] sample = Arrays.copyOf(kept, size);
        return new ImportReport.TagSummary(
                label.tag(),
                label.unit(),
                label.description(),
                good,
                bad,
                any ? minimum : Double.NaN,
                Statistics.quantile(sample, 0.01),
                Statistics.median(sample),
                Statistics.quantile(sample, 0.99),
                any ? maximum : Double.NaN,
                any && onOff);
    }
}
