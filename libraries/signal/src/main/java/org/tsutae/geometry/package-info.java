/** The affine-invariant geometry of covariance matrices, after Barachant, Bonnet, Congedo and Jutten (2012). */
@NullMarked
package org.tsutae.geometry;

import org.jspecify.annotations.NullMarked;
