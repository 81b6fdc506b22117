package de.lokaltreu.server.platform.address;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Picks the PC's address in the shop's own network, from the list of adapters and without sending anything. */
final class ShopNetwork {
    private static final Pattern NOT_PHYSICAL = Pattern.compile(
            "^(docker|br-|veth|virbr|vmnet|vboxnet|tun|tap|utun|wg|zt|tailscale|ppp|bridge|lxc|lxd|podman|cni)"
                    + "|virtual|vmware|hyper-v|vpn|wireguard|tap-windows|wintun|bluetooth",
            Pattern.CASE_INSENSITIVE);

    /** One address of one network adapter. */
    record Adapter(String name, InetAddress address) {}

    private ShopNetwork() {}

    static InetAddress ownAddress() {
        List<Adapter> adapters = new ArrayList<>();
        try {
            for (NetworkInterface adapter : NetworkInterface.networkInterfaces().toList()) {
                if (adapter.isUp() && !adapter.isPointToPoint()) {
                    adapter.inetAddresses()
                            .forEach(address -> adapters.add(
                                    new Adapter(adapter.getName() + " " + adapter.getDisplayName(), address)));
                }
            }
        } catch (SocketException e) {
            LoggerFactory.getLogger(ShopNetwork.class).warn("The network adapters cannot be listed: {}", e.toString());
        }
        return choose(adapters);
    }

    /** Home routers hand out 192.168.x.x, so such an address wins over other private ones, and those over public ones. */
    static InetAddress choose(List<Adapter> adapters) {
        return adapters.stream()
                .filter(adapter -> !NOT_PHYSICAL.matcher(adapter.name()).find())
                .map(Adapter::address)
                .filter(address -> address instanceof Inet4Address
                        && !address.isLoopbackAddress()
                        && !address.isLinkLocalAddress())
                .min(Comparator.comparing((InetAddress address) ->
                                !address.getHostAddress().startsWith("192.168."))
                        .thenComparing(address -> !address.isSiteLocalAddress()))
                .orElse(InetAddress.getLoopbackAddress());
    }
}
