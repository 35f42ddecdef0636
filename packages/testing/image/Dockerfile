# The image of one test server. Each server has its own, so nobody waits for Ceph to test SFTP, and the FTP servers,
# whose packages conflict, never meet.
ARG BASE=debian:bookworm-slim
FROM ${BASE}
USER root

# A base that has the packages needs no network.
ARG PACKAGES
RUN for package in $PACKAGES; do \
      dpkg-query --show --showformat='${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed && continue; \
      apt-get -q update && \
      DEBIAN_FRONTEND=noninteractive apt-get -qy install --no-install-recommends $PACKAGES && \
      rm -rf /var/lib/apt/lists/*; \
      exit; \
    done

COPY sandbox.sh /
