package io.twinlight.method.support;

import java.util.Arrays;

/** A binary heap of ints by double keys, without boxing. An item may be in it several times. */
public final class MinHeap {
  private double[] keys = new double[64];
  private int[] items = new int[64];
  private int size;

  public void add(int item, double key) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    int slot = size++;
    while (slot > 0 && keys[(slot - 1) >> 1] > key) {
      slot = move((slot - 1) >> 1, slot);
    }
    keys[slot] = key;
    items[slot] = item;
  }

  public double minKey() {
    return keys[0];
  }

  public int removeMin() {
    int min = items[0];
    double key = keys[--size];
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= key) {
        break;
      }
      slot = move(child, slot);
    }
    move(size, slot);
    return min;
  }

  private int move(int from, int to) {
    keys[to] = keys[from];
    items[to] = items[from];
    return from;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }
}
