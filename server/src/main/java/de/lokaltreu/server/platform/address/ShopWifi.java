package de.lokaltreu.server.platform.address;

/** The network that customers' phones must be in. An open one has no password. */
public record ShopWifi(String name, String password) {
    /** What a phone's camera reads as an offer to join. */
    public String qrText() {
        return "WIFI:T:" + (password.isEmpty() ? "nopass" : "WPA") + ";S:" + escape(name) + ";"
                + (password.isEmpty() ? "" : "P:" + escape(password) + ";") + ";";
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\;,:\"]", "\\\\$0");
    }
}
