/* Calls one function of a C or C++ file on many inputs, and writes down what comes back.
   python/probe.py has the formats. A crash ends it, and fftrace starts it again for the other
   sizes. */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/time.h>

#include "probe.h"

enum { longest = 16384 };
typedef long double part;

fftrace_whole fftrace_n, fftrace_nb, fftrace_log2n, fftrace_order;
static part a[longest][2], b[longest][2], roots[2][longest][2], result[longest][2];
static fftrace_whole modulus, result_length;
static long seconds_allowed;
static int is_checked;
static long long blocks_run, blocks_of_call;
static FILE* job;

static part next_number(void) {
  char word[64];
  return fscanf(job, "%63s", word) == 1 ? strtold(word, NULL) : -1;
}

static fftrace_whole read_vector(part values[][2], int is_counted) {
  const fftrace_whole length = (fftrace_whole)next_number();
  for (fftrace_whole k = 0; k < length; ++k) {
    values[k][0] = (part)(is_counted ? k % 7 + 1 : 0);
    values[k][1] = 0;
  }
  for (fftrace_whole count = (fftrace_whole)next_number(); count > 0; --count) {
    part* value = values[(fftrace_whole)next_number()];
    value[0] = next_number();
    value[1] = next_number();
  }
  return length;
}

static void read_powers(part powers[][2]) {
  const part re = next_number();
  const part im = next_number();
  powers[0][0] = 1;
  for (fftrace_whole k = 1; k <= fftrace_order; ++k) {
    const part* last = powers[k - 1];
    powers[k][0] = modulus ? (part)((__int128_t)last[0] * (fftrace_whole)re % modulus)
                           : last[0] * re - last[1] * im;
    powers[k][1] = last[0] * im + last[1] * re;
  }
}

static void put(void* array, fftrace_whole k, part value, int is_integer, unsigned long bytes) {
  if (is_integer && bytes == sizeof(short))
    ((short*)array)[k] = (short)value;
  else if (is_integer && bytes == sizeof(int))
    ((int*)array)[k] = (int)(fftrace_whole)value;
  else if (is_integer && bytes == sizeof(long long))
    ((long long*)array)[k] = (long long)value;
  else if (is_integer)
    ((__int128_t*)array)[k] = (__int128_t)value;
  else if (bytes == sizeof(float))
    ((float*)array)[k] = (float)value;
  else if (bytes == sizeof(double))
    ((double*)array)[k] = (double)value;
  else
    ((part*)array)[k] = value;
}

static part get(const void* array, fftrace_whole k, int is_integer, unsigned long bytes) {
  if (is_integer && bytes == sizeof(short)) return ((const short*)array)[k];
  if (is_integer && bytes == sizeof(int)) return ((const int*)array)[k];
  if (is_integer && bytes == sizeof(long long)) return (part)((const long long*)array)[k];
  if (is_integer) return (part)((const __int128_t*)array)[k];
  if (bytes == sizeof(float)) return ((const float*)array)[k];
  if (bytes == sizeof(double)) return ((const double*)array)[k];
  return ((const part*)array)[k];
}

void* fftrace_array(enum fftrace_list list, enum fftrace_element element, unsigned long bytes) {
  const int is_roots = list >= fftrace_roots;
  const fftrace_whole length = is_roots            ? fftrace_order + 1
                               : list == fftrace_b ? fftrace_nb
                                                   : fftrace_n;
  /* A product may pad in place. Checks on memory need to know where a transform's array ends. */
  const fftrace_whole room =
      is_checked && fftrace_nb == 0 ? length : 8 * (fftrace_n + fftrace_nb) + 64;
  void* array = calloc((size_t)room, bytes);
  for (fftrace_whole k = 0; k < length && list != fftrace_zeros; ++k) {
    const part* value = is_roots ? roots[list - fftrace_roots][k] : list == fftrace_b ? b[k] : a[k];
    if (element < fftrace_complex) {
      put(array, k, value[list == fftrace_im], element == fftrace_integer, bytes);
      continue;
    }
    put(array, 2 * k, value[element == fftrace_swapped], 0, bytes / 2);
    put(array, 2 * k + 1, value[element != fftrace_swapped], 0, bytes / 2);
  }
  return array;
}

void fftrace_take(enum fftrace_list which, const void* array, fftrace_whole count,
                  enum fftrace_element element, unsigned long bytes) {
  result_length = array == NULL || count < 0 ? 0 : count < longest ? count : (fftrace_whole)longest;
  for (fftrace_whole k = 0; k < result_length; ++k) {
    if (element >= fftrace_complex) {
      result[k][element == fftrace_swapped] = get(array, 2 * k, 0, bytes / 2);
      result[k][element != fftrace_swapped] = get(array, 2 * k + 1, 0, bytes / 2);
      continue;
    }
    if (which != fftrace_im) result[k][1] = 0;
    result[k][which == fftrace_im] = get(array, k, element == fftrace_integer, bytes);
  }
}

/* The compiler has each block of the student's instructions call this. */
void __sanitizer_cov_trace_pc(void) { ++blocks_run; }

/* When the time is up, SIGPROF ends the program. */
static void set_timer(long length) {
  struct itimerval timer = {{0, 0}, {0, 0}};
  timer.it_value.tv_sec = length;
  setitimer(ITIMER_PROF, &timer, NULL);
}

void fftrace_start(void) {
  set_timer(seconds_allowed);
  blocks_run = 0;
}

void fftrace_stop(void) {
  blocks_of_call = blocks_run;
  set_timer(0);
}

/* So that the sanitizer prints where an endless loop is. */
static void abort_on(int signal_number) {
  (void)signal_number;
  abort();
}

/* The arguments: the way, the modulus or 0, the seconds for a call, and 1 under the sanitizer. */
int main(int count, char** arguments) {
  const long long most_blocks_counted = 4000000;
  FILE* records = fopen("records.txt", "w");
  job = fopen("job.txt", "r");
  if (count != 5 || job == NULL || records == NULL) return 2;
  modulus = strtoll(arguments[2], NULL, 10);
  seconds_allowed = strtol(arguments[3], NULL, 10);
  is_checked = arguments[4][0] == '1';
  if (is_checked) signal(SIGPROF, abort_on);

  for (int kind = (int)next_number(); kind >= 0; kind = (int)next_number()) {
    const fftrace_whole id = (fftrace_whole)next_number();
    if (kind == 3) {
      fftrace_order = id;
      read_powers(roots[0]);
      read_powers(roots[1]);
      continue;
    }
    fftrace_n = read_vector(a, kind == 2);
    fftrace_nb = read_vector(b, kind == 2);
    for (fftrace_log2n = 0; (1LL << fftrace_log2n) < fftrace_n;) ++fftrace_log2n;
    fprintf(records, "%lld\tbegins\n", id);
    fflush(records);
    fftrace_call(strtol(arguments[1], NULL, 10));
    if (kind == 2) {
      fprintf(records, "%lld\tcounts\t%lld\n", id, blocks_of_call);
      if (blocks_of_call > most_blocks_counted) break;
      continue;
    }
    fprintf(records, "%lld\tgives\t", id);
    for (fftrace_whole k = 0; k < result_length; ++k)
      fprintf(records, "%.20Lg %.20Lg ", result[k][0], result[k][1]);
    fprintf(records, "\n");
    fflush(records);
  }
  return 0;
}
