import library from './bundles/library.cjs';

export const { convert, detect, diff, interpret, models, PinfeedError } = library;
