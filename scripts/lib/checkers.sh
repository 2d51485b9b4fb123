# shellcheck shell=bash
# Browsers, linters and the database that only tests and benchmarks need.

need_chromium() {
    CHROMIUM=${CHROMIUM:-$(command -v chromium || command -v chromium-browser || command -v google-chrome || true)}
    if [ -z "$CHROMIUM" ]; then
        apt_install "Chromium (or set CHROMIUM to its path)" chromium fonts-dejavu-core
        CHROMIUM=$(command -v chromium)
    fi
    export CHROMIUM
}

need_firefox() {
    FIREFOX=${FIREFOX:-$(command -v firefox-esr || command -v firefox || true)}
    if [ -z "$FIREFOX" ]; then
        apt_install "Firefox (or set FIREFOX to its path)" firefox-esr
        FIREFOX=$(command -v firefox-esr)
    fi
    export FIREFOX
}

need_webkit() {
    if ! have WebKitWebDriver || ! have xvfb-run; then
        apt_install "WebKitWebDriver and xvfb-run" webkit2gtk-driver xvfb xauth
    fi
}

need_shellcheck() {
    have shellcheck || apt_install ShellCheck shellcheck
}
