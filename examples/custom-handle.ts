// A URLHandle subclass for a scheme that no backend serves: count://3 is the numbers from 1 to 3.
import { StorageError, URLHandle, type URLHandleLoad } from 'urlfs';

class CountingHandle extends URLHandle {
  static override canInitWithURL(url: URL): boolean {
    return url.protocol === 'count:';
  }

  protected override async load({ url, signal, didLoadBytes, didLoadProperties }: URLHandleLoad): Promise<void> {
    if (!/^\d{1,6}$/.test(url.host)) throw new StorageError('EINVAL', 'give a number, as in count://3');
    didLoadProperties({ contentType: 'text/plain' });
    for (let number = 1; number <= Number(url.host) && !signal.aborted; number++) {
      didLoadBytes(Buffer.from(`${number}\n`));
    }
  }
}

URLHandle.registerURLHandleClass(CountingHandle);

const handle = URLHandle.for('count://3');
handle.addClient({ didFinishLoading: ({ url }) => console.log(`loaded ${url}`) });
process.stdout.write(await handle.resourceData());
console.log(await handle.property('contentType'));
