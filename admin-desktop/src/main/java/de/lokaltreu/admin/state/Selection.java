package de.lokaltreu.admin.state;

import de.lokaltreu.api.wire.Page;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The chosen item of a list that is read again and again. It is kept by its id. */
public final class Selection<T> {
    public final ObjectProperty<@Nullable UUID> id = new SimpleObjectProperty<>();
    public final Function<T, UUID> idOf;

    public Selection(Function<T, UUID> idOf) {
        this.idOf = idOf;
    }

    /** The chosen item as it was last read. When it leaves the list, the first takes its place. */
    public ObservableValue<@Nullable T> within(PagedList<T> list) {
        ObjectProperty<@Nullable T> item = new SimpleObjectProperty<>();
        Runnable find = () -> {
            Page<T> page = list.read.value().get();
            List<T> items = page == null ? List.of() : page.items();
            Optional<T> found = items.stream()
                    .filter(each -> idOf.apply(each).equals(id.get()))
                    .findFirst()
                    .or(() -> items.stream().findFirst());
            item.set(found.orElse(null));
            found.map(idOf).ifPresent(id::set);
        };
        list.read.value().subscribe(page -> find.run());
        id.subscribe((before, now) -> find.run());
        return item;
    }
}
