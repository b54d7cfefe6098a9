# Fetches and unpacks the guest's Debian packages. Nothing is installed on the host.

# apt-get or apt-cache for arm64, with a state of its own.
guest_apt() {
  "$1" -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o APT::Sandbox::User="$(id -un)" \
    -o Dir::State="$cache/apt" -o Dir::State::status=/dev/null -o Dir::Cache="$cache/apt" "${@:2}"
}

# The package that a metapackage stands for today, such as linux-image-6.1.0-40-arm64.
behind() {
  guest_apt apt-cache depends "$1" | awk '/Depends: linux-/ && !seen++ { print $2 }'
}

# unpack DIRECTORY PACKAGE [TAR_PATTERN...]
unpack() {
  mkdir -p "$1"
  dpkg-deb --fsys-tarfile "$cache/debs/$2"_*.deb | tar -x -C "$1" --wildcards "${@:3}"
}

# All that a JVM without a display, and Pi4J's natives, load.
userland=(openjdk-17-jre-headless busybox-static libc6 libgcc-s1 libstdc++6 zlib1g)

download() {
  mkdir -p "$cache/apt/lists/partial" "$cache/apt/archives/partial" "$cache/debs"
  guest_apt apt-get -qq update
  local image headers
  image=$(behind linux-image-arm64)
  headers=$(behind linux-headers-arm64)
  (
    cd "$cache/debs"
    rm -f ./*.deb
    guest_apt apt-get -qq download "$image" "$headers" "${headers%-arm64}-common" linux-source-6.1 "${userland[@]}"
    # The kernel's build tools run on the host, so they have the host's architecture.
    apt-get -qq -o APT::Sandbox::User="$(id -un)" download linux-kbuild-6.1
  )
}

unpack_userland() {
  rm -rf "$cache/root"
  local package
  for package in "${userland[@]}"; do
    unpack "$cache/root" "$package" --exclude=./usr/share --exclude=gconv --exclude=legal --exclude=man
  done
}
