package de.lokaltreu.api.club.show;

import de.lokaltreu.api.wire.Between;
import de.lokaltreu.api.wire.Text;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A draw. The prize is a product, whose age limits then hold at the bar, or else a text, which counts as spirits do.
 *
 * @param winners fewer win where fewer are active
 * @param number draws from those on this party number alone
 */
public record NewDraw(
        @Between(min = 1, max = 20) int winners,
        @Between(min = 1, max = 99) @Nullable Integer number,
        @Nullable UUID productId,
        @Text(max = 80) @Nullable String prize) {}
