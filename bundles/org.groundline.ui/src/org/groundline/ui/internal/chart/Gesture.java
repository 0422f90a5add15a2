package org.groundline.ui.internal.chart;

/** What the mouse does between a press and its release. Coordinates are pixels of the plot area. */
interface Gesture {
    void move(int x, int y);

    /** The button was released after a move. */
    default void finish(int x, int y) {}

    /** Escape was pressed, or the button was released without a move. */
    default void cancel() {}
}
