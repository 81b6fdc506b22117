package de.lokaltreu.api.stamps;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/** A web app manifest. Its start address carries a recovery code, since an installed app may get no cookies. */
public record CardManifest(
        String id,
        String name,
        @JsonProperty("short_name") String shortName,
        @JsonProperty("start_url") String startUrl,
        String scope,
        String display,
        @JsonProperty("theme_color") String themeColor,
        @JsonProperty("background_color") String backgroundColor,
        List<ManifestIcon> icons) {

    public record ManifestIcon(String src, String sizes, String type, String purpose) {}
}
