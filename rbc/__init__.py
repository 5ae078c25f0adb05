"""An ETCS Level 2 Radio Block Centre for laboratories."""
