package compare

import "iter"

// InOrder yields work(0) to work(count-1), with so many being worked out at once. The results come in order,
// so no figure that is summed from them depends on the number of cores.
// If the loop ends early, those that have been started run to their end and are dropped.
func InOrder[T any](count, atOnce int, work func(n int) T) iter.Seq[T] {
	return func(yield func(T) bool) {
		results := make([]chan T, atOnce) // batch n uses n % atOnce
		for n := range results {
			results[n] = make(chan T, 1)
		}
		start := func(n int) {
			if n < count {
				go func() { results[n%atOnce] <- work(n) }()
			}
		}
		for n := range atOnce {
			start(n)
		}
		for n := range count {
			result := <-results[n%atOnce]
			start(n + atOnce)
			if !yield(result) {
				return
			}
		}
	}
}
