# shellcheck shell=bash
# A desktop with a screen reader, for tests/reader.

need_orca() {
    local tool
    for tool in orca xvfb-run xauth xdotool dbus-run-session pgrep speech-dispatcher; do
        have "$tool" && continue
        apt_install "Orca, and a desktop to run it on" \
            orca xvfb xauth xdotool dbus dbus-x11 at-spi2-core procps speech-dispatcher
        return
    done
}

# on_desktop COMMAND...: runs it with a screen, a bus and settings of its own.
on_desktop() {
    local home status=0
    home=$(mktemp -d)
    env -u WAYLAND_DISPLAY -u AT_SPI_BUS_ADDRESS \
        XDG_RUNTIME_DIR="$home" XDG_CONFIG_HOME="$home" XDG_DATA_HOME="$home" \
        GSETTINGS_BACKEND=memory ACCESSIBILITY_ENABLED=1 LC_ALL=C.UTF-8 LANGUAGE=en \
        xvfb-run --auto-servernum --server-args='-screen 0 1400x1000x24' \
        dbus-run-session -- "$@" || status=$?
    rm -rf "$home"
    return "$status"
}
