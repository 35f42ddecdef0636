#!/bin/sh
# Usage: bootstrap.sh ARCHIVE MOUNT_POINT PACKAGE...
# Packs a root file system of this machine's release, with those packages and vsftpd. It runs in a mount namespace of
# its own and builds in memory, so nothing stays but the archive.
set -eu
archive=$1 work=$2
shift 2
root=$work/root
. /etc/os-release

mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' "Release: $VERSION_CODENAME" | head -n 1)
[ -n "$mirror" ] || { echo "apt has no source for $VERSION_CODENAME" >&2; exit 1; }
eval "$(apt-config shell http_proxy Acquire::http::Proxy https_proxy Acquire::https::Proxy)"
export http_proxy https_proxy DEBIAN_FRONTEND=noninteractive LC_ALL=C.UTF-8 TMPDIR=/tmp
components=main
[ "$ID" != ubuntu ] || components=main,universe

mount -t tmpfs -o mode=755 tmpfs "$work"
debootstrap --variant=minbase --components=$components "$VERSION_CODENAME" "$root" "$mirror" ||
  { tail -n 30 "$root/debootstrap/debootstrap.log" >&2; exit 1; }

cd "$root"
printf '#!/bin/sh\nexit 101\n' >usr/sbin/policy-rc.d
chmod +x usr/sbin/policy-rc.d
printf 'path-exclude=/usr/share/%s/*\n' doc locale man >etc/dpkg/dpkg.cfg.d/small
mount -t proc proc proc
# The two FTP servers conflict, over port 21 and /etc/ftpusers. The recipes use neither, and no service starts here.
chroot . sh -ec '
  cd /tmp
  apt-get -q -o Acquire::Languages=none update
  apt-get -qy -o Acquire::Retries=3 install --no-install-recommends "$@"
  apt-get -q -o Acquire::Retries=3 download vsftpd
  dpkg --force-conflicts --force-overwrite --force-confnew --install vsftpd*.deb' sh "$@"

# Without sources, apt in a container has no address to try.
rm -rf etc/apt/sources.list tmp/* var/cache/apt var/lib/apt/lists/* usr/share/doc usr/share/locale usr/share/man
tar --create --numeric-owner --one-file-system --file "$archive" .
