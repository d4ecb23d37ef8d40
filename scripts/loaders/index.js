import loaded from './load.cjs';

export const { convert, detect, interpret, models, PinfeedError } = loaded.bundle.library;
