# Sourced by the top-level scripts. 'need NAME...' installs the missing system packages, or prints the line that would.

java_tool() {
  echo "${JAVA_HOME:+$JAVA_HOME/bin/}$1"
}

has() {
  case $1 in
    jdk) "$(java_tool javac)" --release 17 -version ;;
    maven) command -v mvn ;;
    gtk) [ "$(uname)" != Linux ] || PATH=$PATH:/sbin:/usr/sbin ldconfig -p | grep 'libgtk-3\.so' ;;
    fonts) [ "$(uname)" != Linux ] || fc-list | grep DejaVuSans ;;
    xvfb) [ "$(uname)" != Linux ] || { command -v xvfb-run && command -v xauth; } ;;
  esac >/dev/null 2>&1
}

package_for() {
  case $1:$2 in
    *:maven) echo maven ;;
    apt-get:jdk) echo default-jdk ;;
    apt-get:gtk) echo libgtk-3-0 ;;
    apt-get:fonts) echo fontconfig fonts-dejavu-core ;;
    apt-get:xvfb) echo xvfb xauth ;;
    dnf:jdk) echo java-latest-openjdk-devel ;;
    dnf:gtk) echo gtk3 ;;
    dnf:fonts) echo fontconfig dejavu-sans-fonts ;;
    dnf:xvfb) echo xorg-x11-server-Xvfb xorg-x11-xauth ;;
    brew:jdk) echo openjdk ;;
    *) echo "$2" ;;
  esac
}

need() {
  manager=
  for candidate in brew dnf apt-get; do
    if command -v $candidate >/dev/null 2>&1; then manager=$candidate; fi
  done
  packages=
  for name; do
    has "$name" || packages="$packages $(package_for "$manager" "$name")"
  done
  [ -n "$packages" ] || return 0

  sudo='sudo '
  if [ "$(id -u)" = 0 ]; then sudo=; fi
  case $manager in
    apt-get) line="${sudo}apt-get update && ${sudo}apt-get install -y --no-install-recommends$packages" ;;
    dnf) line="${sudo}dnf install -y$packages" ;;
    brew) line="brew install$packages" ;;
    *) echo "Claybench needs these, from your system's packages:$packages" >&2 && return 1 ;;
  esac
  if [ "$manager" != brew ] && { [ -z "$sudo" ] || sudo -n true 2>/dev/null; }; then
    echo "Installing$packages" >&2
    DEBIAN_FRONTEND=noninteractive sh -c "$line" </dev/null >&2 || true
  fi
  for name; do
    if ! has "$name"; then
      if [ "$name" = jdk ]; then echo "Building needs a JDK 17 or later, on the PATH or in JAVA_HOME." >&2; fi
      printf 'Claybench needs system packages that it could not install. Run this, then try again:\n\n  %s\n\n' "$line" >&2
      return 1
    fi
  done
}
