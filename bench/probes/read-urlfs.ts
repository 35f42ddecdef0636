import { createFileManager } from 'urlfs';

process.stdout.write(await createFileManager().read(process.argv[2] ?? ''));
