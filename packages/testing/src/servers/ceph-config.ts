import type { Sandbox } from '../launch/launcher.js';
import type { Certificate } from './certificate.js';

export interface Cluster {
  clusterId: string;
  monitorPort: number;
  gatewayPort: number;
  capacity: number;
  certificate: Certificate | undefined;
}

/** The smallest Ceph that serves S3: no replicas, no authentication between daemons, and all objects in memory. */
export function cephConfig(sandbox: Sandbox, cluster: Cluster): string {
  const { clusterId, monitorPort, gatewayPort, capacity, certificate } = cluster;
  const { directory, listenAddress } = sandbox;
  const listener = certificate
    ? `ssl_endpoint=${listenAddress}:${gatewayPort} ssl_certificate=${certificate.certificateFile} ssl_private_key=${certificate.keyFile}`
    : `endpoint=${listenAddress}:${gatewayPort}`;
  return `
[global]
fsid = ${clusterId}
mon host = v2:127.0.0.1:${monitorPort}
public addr = 127.0.0.1
cluster addr = 127.0.0.1
ms bind msgr1 = false
ms mon client mode = crc
auth cluster required = none
auth service required = none
auth client required = none

run dir = ${directory}/run
crash dir = ${directory}/run
mon data = ${directory}/mon
osd data = ${directory}/osd
rgw data = ${directory}/rgw
keyring = ${directory}/keyring
admin socket = ""
log file = ""
mon cluster log file = ""
plugin dir = ${sandbox.locate('/usr/lib/{arch}/ceph/erasure-code')}/..
erasure code dir = ${sandbox.locate('/usr/lib/{arch}/ceph/erasure-code')}
osd class dir = ${sandbox.locate('/usr/lib/{arch}/rados-classes')}

mon allow pool size one = true
mon data avail crit = 0
paxos propose interval = 0.01
paxos min wait = 0.001
osd pool default size = 1
osd pool default min size = 1
osd pool default pg num = 1
osd pool default pgp num = 1
osd pool default pg autoscale mode = off
osd crush chooseleaf type = 0
osd class update on start = false
osd objectstore = memstore
memstore device bytes = ${capacity}

[client.rgw]
rgw frontends = beast ${listener} tcp_nodelay=1
rgw thread pool size = 32
rgw crypt require ssl = false
# The space of deleted objects comes back within seconds, not hours.
rgw gc obj min wait = 5
rgw gc processor period = 5
`;
}
