package dev.fireside.formats.table;

/** The order of day, month and year in dates written as three numbers. */
public enum DateOrder {
    DMY,
    MDY,
    YMD
}
