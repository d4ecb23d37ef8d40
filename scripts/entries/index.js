import library from './bundles/library.cjs';

export const { convert, detect, interpret, models, PinfeedError } = library;
