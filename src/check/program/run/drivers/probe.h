/* What probe.c gives to the call of a student's function. It is C, and also C++. */

#ifdef __cplusplus
extern "C" {
#endif

typedef long long fftrace_whole;

enum fftrace_list {
  fftrace_zeros,
  fftrace_x,
  fftrace_re,
  fftrace_im,
  fftrace_b,
  fftrace_roots,
  fftrace_inverse_roots
};
/* How an element holds a number. Any complex type is two reals side by side. */
enum fftrace_element { fftrace_integer, fftrace_real, fftrace_complex, fftrace_swapped };

extern fftrace_whole fftrace_n, fftrace_nb, fftrace_log2n, fftrace_order;

/* A new array that holds the list, in elements of so many bytes. */
void* fftrace_array(enum fftrace_list list, enum fftrace_element element, unsigned long bytes);
/* Around the call itself. */
void fftrace_start(void);
void fftrace_stop(void);
/* Takes the result, or with fftrace_im its imaginary parts, from an array. */
void fftrace_take(enum fftrace_list part, const void* array, fftrace_whole count,
                  enum fftrace_element element, unsigned long bytes);

/* This one is written for each function. */
void fftrace_call(fftrace_whole way);

#ifdef __cplusplus
}
#endif
