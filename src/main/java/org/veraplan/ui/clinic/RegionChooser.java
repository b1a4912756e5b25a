package org.veraplan.ui.clinic;

import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.veraplan.io.calendar.HolidayRegion;
import org.veraplan.io.calendar.PublicHolidays;
import org.veraplan.io.calendar.PublicHolidays.Place;
import org.veraplan.ui.common.Background;
import org.veraplan.ui.common.Form;
import org.veraplan.ui.common.Texts;

/** Two rows of a form that choose a country and one of its regions. */
final class RegionChooser {
    private final ComboBox<Place> countries = places("clinic-country");
    private final ComboBox<Place> regions = places("clinic-region");
    private final ObjectProperty<@Nullable HolidayRegion> chosen = new SimpleObjectProperty<>();
    private final Place noCountry = new Place(new HolidayRegion(""), Texts.get("clinic.noHolidays"));
    private @Nullable Background loading;

    RegionChooser(Form form, @Nullable HolidayRegion initial) {
        form.row(Texts.get("clinic.country"), countries);
        form.row(Texts.get("clinic.region"), regions);
        countries.getItems().add(noCountry);
        countries.getItems().addAll(PublicHolidays.countries(Texts.formats().locale()));
        countries.setValue(initial == null ? noCountry : find(countries, initial.country()));
        choose(countries.getValue().equals(noCountry) ? null : initial);
        countries
                .valueProperty()
                .addListener((observable, old, now) -> choose(now.equals(noCountry) ? null : now.region()));
        regions.valueProperty().addListener((observable, old, now) -> {
            if (now != null) {
                chosen.set(now.region());
            }
        });
    }

    /** Null for no holidays. */
    ReadOnlyObjectProperty<@Nullable HolidayRegion> chosen() {
        return chosen;
    }

    private void choose(@Nullable HolidayRegion region) {
        if (loading != null) {
            loading.cancel();
        }
        regions.setValue(null);
        regions.getItems().clear();
        regions.setDisable(true);
        chosen.set(region);
        if (region != null) {
            Locale locale = Texts.formats().locale();
            loading = Background.run(
                    progress -> PublicHolidays.regions(region.country(), locale),
                    places -> offer(places, region),
                    fault -> regions.setPromptText(Texts.of(fault)));
        }
    }

    private void offer(List<Place> places, HolidayRegion region) {
        regions.getItems().add(new Place(region.country(), Texts.get("clinic.wholeCountry")));
        regions.getItems().addAll(places);
        regions.setValue(find(regions, region));
        regions.setDisable(places.isEmpty());
    }

    private static Place find(ComboBox<Place> box, HolidayRegion region) {
        return box.getItems().stream()
                .filter(place -> place.region().equals(region))
                .findFirst()
                .orElse(box.getItems().get(0));
    }

    /** A typed letter goes to the next name that begins with it, since the list of countries is long. */
    private static ComboBox<Place> places(String id) {
        ComboBox<Place> box = new ComboBox<>();
        box.setId(id);
        box.setVisibleRowCount(14);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Place place) {
                return place == null ? "" : place.name();
            }

            @Override
            public Place fromString(String name) {
                throw new UnsupportedOperationException("the box is not editable");
            }
        });
        box.addEventFilter(KeyEvent.KEY_TYPED, event -> jump(box, event.getCharacter()));
        return box;
    }

    private static void jump(ComboBox<Place> box, String letter) {
        List<Place> places = box.getItems();
        for (int ahead = 1; ahead <= places.size() && !letter.isBlank(); ahead++) {
            int index = (box.getSelectionModel().getSelectedIndex() + ahead) % places.size();
            if (places.get(index).name().regionMatches(true, 0, letter, 0, letter.length())) {
                box.getSelectionModel().select(index);
                if (box.getSkin() instanceof ComboBoxListViewSkin<?> skin
                        && skin.getPopupContent() instanceof ListView<?> list) {
                    list.scrollTo(index);
                }
                return;
            }
        }
    }
}
