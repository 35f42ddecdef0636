#!/bin/sh
# Usage: bootstrap.sh ARCHIVE MOUNT_POINT PACKAGE,PACKAGE,...
# Packs a root file system of this machine's release, with those packages and vsftpd. It runs in a mount namespace of
# its own and builds in memory, so nothing stays but the archive.
set -eu
archive=$1 work=$2 packages=$3
root=$work/root
. /etc/os-release

mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' "Release: $VERSION_CODENAME" | head -n 1)
[ -n "$mirror" ] || { echo "apt has no source for $VERSION_CODENAME" >&2; exit 1; }
eval "$(apt-config shell http_proxy Acquire::http::Proxy https_proxy Acquire::https::Proxy)"
export http_proxy https_proxy DEBIAN_FRONTEND=noninteractive
components=main
[ "$ID" != ubuntu ] || components=main,universe

mount -t tmpfs -o mode=755 tmpfs "$work"
debootstrap --variant=minbase --components=$components --include="$packages" "$VERSION_CODENAME" "$root" "$mirror" ||
  { tail -n 30 "$root/debootstrap/debootstrap.log" >&2; exit 1; }

# The two FTP servers declare a conflict, since both want port 21. They share no file, and no service starts here.
printf '#!/bin/sh\nexit 101\n' > "$root/usr/sbin/policy-rc.d"
chmod +x "$root/usr/sbin/policy-rc.d"
chroot "$root" sh -ec 'cd /tmp; apt-get -q update; apt-get -q download vsftpd; dpkg --force-conflicts -i vsftpd*.deb'

# Without sources, apt in a container has no address to try.
cd "$root"
rm -rf etc/apt/sources.list tmp/* var/cache/apt var/lib/apt/lists/* usr/share/doc usr/share/locale usr/share/man
tar --create --numeric-owner --one-file-system --file "$archive" .
