package io.twinlight.method.support;

import com.google.common.primitives.Ints;
import java.util.Arrays;

/**
 * A growing list of ints that also serves as a stack, and as a queue when read by index.
 *
 * <p>No library on the class path has one: the lists of Guava and the JDK box their values, and
 * that of JTS cannot be read by index.
 */
public final class IntList {
  private int[] values = new int[32];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public void addAll(int[] more) {
    for (int value : more) {
      add(value);
    }
  }

  public int get(int index) {
    return values[index];
  }

  public int removeLast() {
    return values[--size];
  }

  /** Removes one value in constant time, by moving the last one to its place. */
  public int swapRemove(int index) {
    int value = values[index];
    values[index] = values[--size];
    return value;
  }

  /** Likewise for the first place of a value that the list holds. */
  public void swapRemoveValue(int value) {
    swapRemove(Ints.indexOf(values, value));
  }

  /** Takes the values of another list in place of its own. */
  public void copyFrom(IntList other) {
    if (values.length < other.size) {
      values = new int[other.values.length];
    }
    size = other.size;
    System.arraycopy(other.values, 0, values, 0, size);
  }

  public boolean contains(int value) {
    for (int i = 0; i < size; i++) {
      if (values[i] == value) {
        return true;
      }
    }
    return false;
  }

  public void reverse() {
    Ints.reverse(values, 0, size);
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
