<p><a target='_blank' href='comparison.html'>Open as a page</a></p>
<#include "comparison.ftlh">
