package de.lokaltreu.acceptance.browser;

import de.lokaltreu.api.tenants.TenantChange;
import de.lokaltreu.api.tenants.TenantRoutes;
import de.lokaltreu.api.wire.Binary;
import de.lokaltreu.api.wire.Links;
import de.lokaltreu.server.testing.Request;
import de.lokaltreu.server.testing.TestServer;
import de.lokaltreu.server.testing.TestShop;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import javax.imageio.ImageIO;

/** The other side of the counter, worked over HTTP. It starts with a card of five stamps. */
final class Salon {
    static final String NAME = "Salon Sonne";
    static final String REWARD = "Ein Haarschnitt gratis";

    private final TestServer server;
    private final TestShop shop;

    Salon(TestServer server) {
        this.server = server;
        shop = server.shop(NAME).withCampaign(5, REWARD);
    }

    Salon look(String name, String accent) {
        shop.call(TenantRoutes.CHANGE, new TenantChange(name, accent, null));
        return this;
    }

    /** Wider than high, as most logos are. */
    Salon logo() {
        BufferedImage logo = new BufferedImage(600, 400, BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = logo.createGraphics();
        pen.setColor(new Color(0xe3b23c));
        pen.fillArc(100, 100, 400, 400, 0, 180);
        pen.setColor(Color.DARK_GRAY);
        pen.fillRect(0, 320, 600, 40);
        pen.dispose();
        var png = new ByteArrayOutputStream();
        try {
            ImageIO.write(logo, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        shop.call(TenantRoutes.SET_LOGO, new Binary("image/png", png.toByteArray()));
        return this;
    }

    Salon campaign(int stamps, String reward) {
        shop.withCampaign(stamps, reward);
        return this;
    }

    /** What the counter's QR holds. */
    String stampLink(int stamps) {
        return shop.stampCode(stamps).qrUrl();
    }

    void redeem(String code) {
        shop.redeem(code);
    }

    /** On the server alone. */
    void letPass(Duration time) {
        server.clock().advance(time);
    }

    int bytesSentFor(String file) {
        return server.site()
                .send(Request.raw("GET", file).header("Accept-Encoding", "gzip"))
                .bytes()
                .length;
    }

    String cardUrl() {
        return Links.card(server.url(), shop.id());
    }

    String url(String path) {
        return server.url() + path;
    }
}
