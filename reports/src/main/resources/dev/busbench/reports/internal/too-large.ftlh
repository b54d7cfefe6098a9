<!DOCTYPE html>
<meta charset='utf-8'>
<p>${reason}, with 'busbench view ${trace}'</p>
