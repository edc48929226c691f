import { Skip } from '../control';

export { homeTrashOf } from './desktop-trash';
export class NoTrash extends Skip {}
