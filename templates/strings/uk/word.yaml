locale: uk-UA
