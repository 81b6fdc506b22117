package de.lokaltreu.admin.shell;

import java.util.function.Function;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;

/**
 * One entry of the sidebar. Its caption is the message {@code id.title}.
 *
 * @param view is built anew for each visit
 */
public record Screen(String id, Ikon icon, Function<Visit, Region> view) {}
