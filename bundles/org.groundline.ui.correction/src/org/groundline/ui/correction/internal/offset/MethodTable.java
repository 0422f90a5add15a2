package org.groundline.ui.correction.internal.offset;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.groundline.plot.internal.model.Ink;
import org.groundline.processing.Quantity;
import org.groundline.processing.Recipe;
import org.groundline.ui.correction.internal.Controls;
import org.groundline.ui.internal.preferences.Preferences;
import org.groundline.ui.internal.views.Notes;

/** The methods' offsets. The ticked one is the channel's correction, and ticking another applies it. */
final class MethodTable {
    private static final int SWATCH = 12;

    private final Table table;
    private List<OffsetsByMethod.Answer> answers = List.of();

    MethodTable(Composite parent, Consumer<OffsetsByMethod.Answer> apply) {
        table = Controls.checkTable(parent);
        table.setToolTipText("Tick a method to apply it");
        Controls.column(table, "Method", SWT.LEFT, 3);
        Controls.column(table, "Offset", SWT.RIGHT, 1);
        table.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                apply.accept(answers.get(table.indexOf(item)));
            }
        });
        table.addListener(SWT.DefaultSelection, event -> apply.accept(answers.get(table.getSelectionIndex())));
    }

    /** The colour of the answer at an index, here and in the plot. */
    static Ink ink(int index) {
        return index == 0
                ? Ink.MAIN
                : List.of(Ink.BLUE, Ink.VERMILION, Ink.PURPLE, Ink.ORANGE, Ink.GREEN)
                        .get((index - 1) % 5);
    }

    Composite control() {
        return table.getParent();
    }

    /** The height at which no row is hidden. */
    int height() {
        return answers.size() * table.getItemHeight() + 4;
    }

    /** A height close to the room given. Where rows are hidden it cuts through one, since GTK shows no scroll bar at rest. */
    int heightNear(int room) {
        int row = table.getItemHeight();
        return room >= height() ? height() : Math.min(height(), room / row * row + row * 2 / 3);
    }

    void show(List<OffsetsByMethod.Answer> shown, Recipe present) {
        answers = shown;
        table.setItemCount(shown.size());
        for (int index = 0; index < shown.size(); index++) {
            OffsetsByMethod.Answer answer = shown.get(index);
            TableItem item = table.getItem(index);
            item.setText(new String[] {
                answer.title(), Preferences.unit(Quantity.DISPLACEMENT).text(answer.offset())
            });
            item.setImage(swatch(ink(index)));
            item.setChecked(OffsetRecipes.answerAlike(answer.recipe(), present));
        }
    }

    private Image swatch(Ink ink) {
        int rgb = ink.rgb(Notes.isDark(table));
        var data = new ImageData(SWATCH, SWATCH, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        for (int x = 0; x < SWATCH; x++) {
            for (int y = 0; y < SWATCH; y++) {
                data.setPixel(x, y, rgb);
                data.setAlpha(x, y, Math.abs(2 * y + 1 - SWATCH) <= 3 ? 255 : 0);
            }
        }
        String key = MethodTable.class.getName() + rgb;
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry()
                    .put(key, ImageDescriptor.createFromImageDataProvider(zoom -> zoom == 100 ? data : null));
        }
        return JFaceResources.getImage(key);
    }
}
