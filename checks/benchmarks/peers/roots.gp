\\ Counts the roots of x^2 - x + 1 modulo n from the factors of n, without finding them: modulo a prime power there
\\ are two if p = 1 mod 3, one modulo 3 itself, and otherwise none.
roots_of(f) = my(count = 1); for(i = 1, #f~, my(p = f[i, 1]); if(p % 3 == 1, count *= 2, if(p != 3 || f[i, 2] > 1, return(0)))); count;
every_order(limit) = my(total = 0); forfactored(n = 1, limit, total += roots_of(n[2])); total;
frobenius_orders(limit) = my(total = 0); forstep(n = 7, limit, 6, total += roots_of(factor(n))); total;
