engines: [pandoc]
extension: false
