package de.lokaltreu.server.platform.files;

/** A rectangle on a page, in points from its top left corner. */
public record Box(float left, float top, float width, float height) {

    public static Box square(float centreX, float centreY, float edge) {
        return new Box(centreX - edge / 2, centreY - edge / 2, edge, edge);
    }

    public Box inset(float margin) {
        return new Box(left + margin, top + margin, width - 2 * margin, height - 2 * margin);
    }

    public float centreX() {
        return left + width / 2;
    }

    public float centreY() {
        return top + height / 2;
    }

    public float bottom() {
        return top + height;
    }
}
