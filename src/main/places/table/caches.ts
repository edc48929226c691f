import { place, type PathRow } from './row';

export const CACHES: PathRow[] = [
  { paths: ['CACHE/pip'], place: { ...place('cache', 'pip', 'cache'), refill: 'Packages are downloaded again.' } },
];
