<!-- Stan 2, as in the Stan Reference Manual. -->
<lexer>
  <config>
    <name>Stan</name>
    <alias>stan</alias>
    <filename>*.stan</filename>
    <linguist>Stan</linguist>
  </config>
  <rules>
    <state name="root">
      <rule pattern="\s+"><token type="TextWhitespace"/></rule>
      <rule pattern="(#include)([ \t]*)(.*)"><bygroups><token type="CommentPreproc"/><token type="TextWhitespace"/><token type="CommentPreprocFile"/></bygroups></rule>
      <rule pattern="(?://|#).*"><token type="CommentSingle"/></rule>
      <rule pattern="/\*"><token type="CommentMultiline"/><push state="comment"/></rule>
      <rule pattern='"[^"\n]*"?'><token type="LiteralStringDouble"/></rule>
      <rule pattern="(?:functions|(?:transformed\s+)?(?:data|parameters)|model|generated\s+quantities)(?=\s*(?:\{|/[/*]))"><token type="KeywordNamespace"/></rule>
      <rule pattern="((?:void|int|real|complex|vector|row_vector|matrix))([ \t]+)([A-Za-z]\w*)(?=\()"><bygroups><token type="KeywordType"/><token type="TextWhitespace"/><token type="NameFunction"/></bygroups></rule>
      <rule pattern="(?x:void|int|real|complex|array|tuple|(?:complex_)?(?:vector|row_vector|matrix)|simplex|unit_vector
        |sum_to_zero_(?:vector|matrix)|ordered|positive_ordered|(?:row|column)_stochastic_matrix
        |cholesky_factor_(?:corr|cov)|corr_matrix|cov_matrix)\b"><token type="KeywordType"/></rule>
      <rule pattern="(?:for|in|while|if|else|break|continue|return|print|reject|fatal_error|profile|target|data)\b"><token type="Keyword"/></rule>
      <rule pattern="jacobian(?=\s*\+=)|(?:lower|upper|offset|multiplier)(?=\s*=)"><token type="Keyword"/></rule>
      <rule pattern="T(?=[ \t]*\[[^\[\]\n]*,[^\[\]\n]*\]\s*;)(?&lt;=\)\s*T)"><token type="Keyword"/></rule>
      <rule pattern="(?:auto|export|extern|false|repeat|static|struct|then|true|typedef|until|var)\b"><token type="KeywordReserved"/></rule>
      <rule pattern="(~)(\s*)([A-Za-z]\w*)"><bygroups><token type="Operator"/><token type="TextWhitespace"/><token type="NameBuiltin"/></bygroups></rule>
      <rule pattern="(?x:bernoulli(?:_logit(?:_glm)?)?|beta(?:_binomial|_proportion)?|binomial(?:_logit)?
        |categorical(?:_logit(?:_glm)?)?|cauchy|(?:inv_|scaled_inv_)?chi_square|dirichlet|discrete_range
        |double_exponential|exp_mod_normal|exponential|frechet|(?:inv_)?gamma|gumbel|hypergeometric|(?:inv_)?wishart
        |lkj_corr(?:_cholesky)?|(?:log)?logistic|lognormal|multi_normal(?:_cholesky|_prec)?|multi_student_t|multinomial
        |neg_binomial(?:_2(?:_log(?:_glm)?)?)?|normal(?:_id_glm)?|ordered_(?:logistic|probit)|pareto(?:_type_2)?
        |poisson(?:_log(?:_glm)?)?|rayleigh|skew_normal|std_normal|student_t|uniform|von_mises|weibull|wiener)_(?:lu?p[dm]f|lc?cdf|cdf|rng)\b"><token type="NameBuiltin"/></rule>
      <rule pattern="(?x:abs|a?(?:cos|sin|tan)h?|append_(?:array|col|row)|atan2|block|cbrt|ceil|cholesky_decompose|choose|cols?
        |crossprod|cumulative_sum|determinant|diag_(?:matrix|pre_multiply|post_multiply)|diagonal|digamma|dims|distance
        |dot_product|dot_self|e|eigen(?:values|vectors)_sym|erfc?|exp2?|expm1|fabs|fdim|floor|fma|fmax|fmin|fmod
        |gp_exp_quad_cov|head|hypot|identity_matrix|integrate_1d|inv|inv_(?:logit|cloglog|sqrt|square|Phi)|inverse
        |is_inf|is_nan|lbeta|lchoose|lgamma|log(?:10|1m|1p|2|it)?|log(?:1m|1p|_diff|_sum)_exp
        |log_(?:determinant|inv_logit|mix|softmax)|map_rect|matrix_exp|max|mdivide_\w+|mean|min|negative_infinity
        |norm[12]|not_a_number|num_elements|ode_(?:rk45|bdf|adams|ckrk)(?:_tol)?|Phi|Phi_approx|pi|positive_infinity
        |pow|prod|qr_thin_[QR]|quad_form(?:_diag|_sym)?|rank|reduce_sum|rep_(?:array|matrix|row_vector|vector)|reverse
        |round|rows?|sd|segment|size|softmax|sort_(?:asc|desc)|sqrt|square|step|sum|tail|tcrossprod|tgamma
        |to_(?:array_[12]d|complex|int|matrix|row_vector|vector)|trace|trunc|variance|zeros_(?:array|vector))(?=\s*\()"><token type="NameBuiltin"/></rule>
      <rule pattern="[A-Za-z]\w*(?=\()"><token type="NameFunction"/></rule>
      <rule pattern="[A-Za-z]\w*"><token type="Name"/></rule>
      <rule pattern="(?:\d[\d_]*\.[\d_]*|\.\d[\d_]*)(?:[eE][+-]?\d+)?i?|\d[\d_]*[eE][+-]?\d+i?"><token type="LiteralNumberFloat"/></rule>
      <rule pattern="\d[\d_]*i?"><token type="LiteralNumberInteger"/></rule>
      <rule pattern="\.[*/^]=?|%/%|[-+*/\\^%&lt;>=!&amp;|?:'~]"><token type="Operator"/></rule>
      <rule pattern="[()\[\]{},;.]"><token type="Punctuation"/></rule>
    </state>
    <state name="comment">
      <rule pattern="\*/"><token type="CommentMultiline"/><pop depth="1"/></rule>
      <rule pattern="[^*]+|\*"><token type="CommentMultiline"/></rule>
    </state>
  </rules>
</lexer>
